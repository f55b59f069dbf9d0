// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#include "arguments.hpp"

#include "errors.hpp"
#include "request.hpp"

#include <boost/graph/chordal/io/labels.hpp>
#include <boost/program_options/errors.hpp>
#include <boost/program_options/options_description.hpp>
#include <boost/program_options/parsers.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdlib>

namespace cli
{

namespace po = boost::program_options;

std::string shown_word(const std::string& word)
{
    return "'" + boost::printable_label(word) + "'";
}

bool is_whole_number(const std::string& word)
{
    return !word.empty() && word.size() <= 19
        && word.find_first_not_of("0123456789") == std::string::npos;
}

arguments::arguments(int argc, const char* const* argv, const std::vector<std::string>& flags,
    const std::vector<std::string>& valued)
{
    po::options_description known;
    for (const std::string& name : flags)
        known.add_options()(name.c_str(), "");
    for (const std::string& name : valued)
        known.add_options()(name.c_str(), po::value<std::string>());
    std::vector<po::option> words;
    try
    {
        // No abbreviations, since each new option would break some.
        const int style =
            po::command_line_style::unix_style ^ po::command_line_style::allow_guessing;
        words = po::command_line_parser(argc, argv).options(known).style(style).run().options;
    }
    catch (const po::error& error)
    {
        throw usage_error(boost::printable_label(error.what()));
    }
    for (const po::option& option : words)
    {
        const std::string value = option.value.empty() ? "" : option.value.front();
        if (option.string_key.empty())
            m_operands.push_back(value);
        else if (!option.value.empty() && value.empty())
            throw usage_error("--" + option.string_key + " needs a value");
        else if (!m_options.emplace(option.string_key, value).second)
            throw usage_error("--" + option.string_key + " is given twice");
    }
}

std::string arguments::choice(const std::string& option, const std::vector<std::string>& choices,
    const std::string& user) const
{
    std::string value = text(option, choices.front());
    if (std::find(choices.begin(), choices.end(), value) == choices.end())
        throw usage_error(user + " has no --" + option + " " + shown_word(value) + "; it takes "
            + joined(choices, ", "));
    return value;
}

std::uint64_t arguments::number(const std::string& option, std::uint64_t fallback) const
{
    if (!has(option))
        return fallback;
    std::string digits = text(option);
    const std::size_t unit = std::string("KMG").find(digits.back());
    const std::size_t shift = unit == std::string::npos ? 0 : 10 * (unit + 1);
    if (shift != 0)
        digits.pop_back();
    if (!is_whole_number(digits) || std::stoull(digits) > UINT64_MAX >> shift)
        throw usage_error("--" + option + " takes a whole number, not " + shown_word(text(option)));
    return std::uint64_t{std::stoull(digits)} << shift;
}

double arguments::magnitude(const std::string& option) const
{
    const std::string word = text(option);
    char* end = nullptr;
    double value = std::strtod(word.c_str(), &end);
    const std::string rest = end;
    const std::size_t power_sign = rest[0] == '^' ? 1 : rest.compare(0, 2, "**") == 0 ? 2 : 0;
    if (power_sign != 0 && rest.size() > power_sign)
        value = std::pow(value, std::strtod(end + power_sign, &end));
    else if (rest == "K" || rest == "M" || rest == "G")
        value = std::ldexp(value, *end++ == 'K' ? 10 : rest == "M" ? 20 : 30);
    if (*end != '\0' || word[0] == '-' || !(value >= 1) || !std::isfinite(value))
        throw usage_error("--" + option
            + " takes a number from 1 up, such as 4096, 512M, 1e9 or 2^29, not "
            + shown_word(word));
    return std::floor(value);
}

double arguments::amount(const std::string& option) const
{
    const std::string word = text(option);
    char* end = nullptr;
    const double value = std::strtod(word.c_str(), &end);
    if (*end != '\0' || !(value >= 0) || !std::isfinite(value))
        throw usage_error("--" + option + " takes a number that is not negative, such as 2.5, not "
            + shown_word(word));
    return value;
}

void arguments::allow_only_if(
    bool applies, const std::string& option, const std::string& user) const
{
    if (!applies && has(option))
        throw usage_error("--" + option + " does not apply to " + user);
}

} // namespace cli
