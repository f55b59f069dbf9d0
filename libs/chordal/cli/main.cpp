// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "answer.hpp"
#include "descriptors.hpp"
#include "errors.hpp"
#include "output.hpp"

#include <new>
#include <ostream>

#include <boost/graph/chordal/exception.hpp>

#ifndef CHORDAL_VERSION
#define CHORDAL_VERSION "(unversioned build)"
#endif

namespace cli
{
namespace
{

void print(const std::string& text)
{
    write_output("-", [&](std::ostream& out) { out << text; });
}

void report(const std::string& message)
{
    write_message("chordal: " + message + "\n");
}

void report_failure(const request& asked, const std::string& cause)
{
    report(shown_name(asked.file) + ": " + cause);
}

void run(const request& asked)
{
    check_output(asked.output, asked.inputs());
    progress_line progress;
    const answer found = solve(asked, progress);
    progress.clear();
    // The verdict on an invalid file is shown, but like any failed run it replaces no file.
    const bool is_rejected = asked.what->id == command_id::verify && !found.verdict.is_valid;
    if (!is_rejected || asked.output == "-")
        write_output(asked.output, [&](std::ostream& out) { write_answer(out, asked, found); });
    if (is_rejected)
        throw refusal(describe(asked.td_file, found.verdict.reason));
}

} // namespace
} // namespace cli

int main(int argc, char** argv)
{
    cli::request asked;
    try
    {
        asked = cli::parse_request(argc, argv);
        if (asked.wants_help)
            cli::print(cli::help_text(asked.what));
        else if (asked.wants_version)
            cli::print("chordal " CHORDAL_VERSION "\n");
        else
            cli::run(asked);
        return 0;
    }
    catch (const cli::usage_error& error)
    {
        cli::report(error.what() + std::string("\nSee 'chordal --help'."));
        return 2;
    }
    catch (const cli::refusal& error)
    {
        cli::report(error.what());
    }
    catch (const boost::triangulation_too_large& error)
    {
        cli::report_failure(asked, error.what() + std::string(" (--memory-limit overrides this)"));
    }
    catch (const std::bad_alloc&)
    {
        cli::report_failure(asked, "out of memory");
    }
    catch (const std::exception& error)
    {
        cli::report_failure(asked, error.what());
    }
    return 1;
}
