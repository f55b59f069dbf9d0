// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

#ifndef BOOST_GRAPH_CHORDAL_CLI_ARGUMENTS_HPP
#define BOOST_GRAPH_CHORDAL_CLI_ARGUMENTS_HPP

#include <cstdint>
#include <map>
#include <string>
#include <vector>

namespace cli
{

/// A word of the command line, as a message shows it.
std::string shown_word(const std::string& word);

/// Whether `word` is from 1 to 19 digits, and so fits in 64 bits.
bool is_whole_number(const std::string& word);

/// The words of a command line, sorted into options and operands. Any member may throw usage_error.
class arguments
{
public:
    /// Of the known options, `flags` take no value and `valued` take one.
    arguments(int argc, const char* const* argv, const std::vector<std::string>& flags,
        const std::vector<std::string>& valued);

    const std::vector<std::string>& operands() const { return m_operands; }

    bool has(const std::string& option) const { return m_options.count(option) != 0; }

    std::string text(const std::string& option, const std::string& fallback = {}) const
    {
        return has(option) ? m_options.at(option) : fallback;
    }

    /// One of `choices`, by default the first. Messages call the command `user`.
    std::string choice(const std::string& option, const std::vector<std::string>& choices,
        const std::string& user) const;

    /// A whole number, which may end in K, M or G.
    std::uint64_t number(const std::string& option, std::uint64_t fallback) const;

    /// A size from 1 up: a `number`, or one such as 1e9 or 2^29. The option must be given.
    double magnitude(const std::string& option) const;

    /// A number that is not negative, and may have a fraction. The option must be given.
    double amount(const std::string& option) const;

    /// Refuses `option`, as not applying to `user`, if it is given although `applies` is false.
    void allow_only_if(bool applies, const std::string& option, const std::string& user) const;

private:
    std::vector<std::string> m_operands;
    std::map<std::string, std::string> m_options;
};

} // namespace cli

#endif // BOOST_GRAPH_CHORDAL_CLI_ARGUMENTS_HPP
