// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The commands that treat a chordal graph in a way of its own.

#include "errors.hpp"
#include "graph_work.hpp"

#include <algorithm>
#include <functional>
#include <iterator>

#include <boost/graph/chordal/clique_tree.hpp>
#include <boost/graph/chordal/exception.hpp>
#include <boost/graph/chordal/minimal_separators.hpp>
#include <boost/graph/chordal/recognition.hpp>
#include <boost/graph/chordal/separators.hpp>

namespace cli
{
namespace
{

/// Calls `run` with the chosen order, or without one, and explains a refusal.
template <typename Run>
auto on_chordal_graph(const graph_work& work, Run run)
{
    const request& asked = work.asked;
    try
    {
        return work.has_order() ? run(work.g, chosen_order(work), work.params)
                                : run(work.g, work.params);
    }
    catch (const boost::not_chordal&)
    {
        throw refusal(shown_name(asked.file)
            + ": the graph is not chordal: it has the chordless cycle "
            + cycle_text(chordless_cycle(work), work.input.labels)
            + " ('chordal triangulate' takes any graph)");
    }
    catch (const std::invalid_argument&)
    {
        throw refusal(
            (asked.order.empty() ? shown_name(asked.order_file) : "--order " + asked.order)
            + ": this is not a perfect elimination ordering of " + shown_name(asked.file)
            + "; without the option, " + asked.what->name + " finds one");
    }
}

using separator_sets = std::vector<std::vector<vertex>>;

/// Stops the listing one past the most, which shows that there are more, or when the time is up.
class listing_limit : public boost::default_chordal_visitor
{
public:
    struct stopped : std::exception
    {
    };

    listing_limit(const graph_work& work, const separator_sets& listed, std::uint64_t most)
        : m_work(&work), m_listed(&listed), m_most(most)
    {
    }

    bool should_stop()
    {
        m_work->progress.update("separators", m_listed->size(), static_cast<std::size_t>(m_most));
        if (is_interrupted())
            m_cause = "it was interrupted";
        else if (seconds_running() >= m_work->asked.time_limit)
            m_cause = "the time limit was reached";
        return m_cause != nullptr || m_listed->size() > m_most;
    }

    /// The atoms are found first, and that step ends only by a throw.
    void progress(const char* /*phase*/, std::size_t /*done*/, std::size_t /*total*/)
    {
        if (should_stop())
            throw stopped();
    }

    /// Why it stopped the listing before the most, or null.
    const char* cause() const { return m_cause; }

private:
    const graph_work* m_work;
    const separator_sets* m_listed;
    std::uint64_t m_most;
    const char* m_cause = nullptr;
};

} // namespace

std::vector<vertex> chordless_cycle(const graph_work& work)
{
    std::vector<vertex> cycle;
    boost::find_chordless_cycle(work.g, std::back_inserter(cycle), work.params);
    return cycle;
}

void find_clique_tree(const graph_work& work, answer& found)
{
    found.bags =
        on_chordal_graph(work, [](const auto&... all) { return boost::clique_tree(all...); });
}

void find_separators(const graph_work& work, answer& found)
{
    const request& asked = work.asked;
    separator_answer& all = found.separators;
    all.has_multiplicities = work.has_order() || boost::is_chordal(work.g, work.params);
    const std::uint64_t most =
        asked.max_separators.value_or(all.has_multiplicities ? UINT64_MAX : usual_max_separators);
    listing_limit limit(work, all.uncounted, most);
    if (all.has_multiplicities)
        all.counted = on_chordal_graph(
            work, [](const auto&... each) { return boost::chordal_minimal_separators(each...); });
    else
    {
        catch_interrupts();
        try
        {
            boost::minimal_separators(work.g, std::back_inserter(all.uncounted),
                boost::memory_limit(asked.memory_limit).visitor(std::ref(limit)));
        }
        catch (const listing_limit::stopped&)
        {
            // What is listed so far is the answer.
        }
    }
    const std::size_t listed = all.counted.size() + all.uncounted.size();
    all.size = static_cast<std::size_t>(std::min<std::uint64_t>(listed, most));
    all.is_complete = listed <= most && limit.cause() == nullptr;
    if (all.is_complete)
        return;
    const char* const cause = listed > most
        ? "the graph has more minimal separators; --max-separators raises the limit"
        : limit.cause();
    work.progress.note(shown_name(asked.file) + ": the list is cut short at "
        + std::to_string(all.size) + ": " + cause);
}

} // namespace cli
