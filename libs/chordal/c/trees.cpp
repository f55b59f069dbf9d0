// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// The C functions that give a tree.

#include "../front/flat_tree.hpp"
#include "call.hpp"

#include <utility>

namespace chordal_c
{
namespace
{

using chordal_front::tree_type;

/// What `internal` points to, in a tree of either width.
struct kept_tree
{
    kept_tree(tree_type made, int first) : bags(std::move(made)), base(first) { }
    virtual ~kept_tree() = default;

    /// For the functions that start from a tree.
    tree_type bags;
    int base;
};

/// Never null, since C allows no arithmetic on that.
template <class Index>
const Index* start_of(const std::vector<Index>& numbers)
{
    static const Index nothing = 0;
    return numbers.empty() ? &nothing : numbers.data();
}

/// Owns the arrays of `view`, which is what the caller gets.
template <class View>
struct viewed_tree : kept_tree
{
    using index = decltype(View::width);

    viewed_tree(tree_type made, int first, bool is_nice)
        : kept_tree(std::move(made), first),
          flat(bags, base, is_nice), view{static_cast<kept_tree*>(this),
                                         static_cast<index>(bags.num_bags()),
                                         static_cast<index>(bags.width()), start_of(flat.offsets),
                                         start_of(flat.vertices), start_of(flat.separator_sizes),
                                         start_of(flat.parents), start_of(flat.postorder),
                                         is_nice ? start_of(flat.kinds) : nullptr}
    {
    }

    chordal_front::flat_tree<index> flat;
    View view;
};

static_assert(BGC_JOIN == static_cast<int>(boost::bag_kind::join)
        && BGC_INTRODUCE == static_cast<int>(boost::bag_kind::introduce),
    "The two lists of kinds must agree.");

template <class View>
void hand_over(tree_type bags, int base, bool is_nice, View** tree)
{
    *tree = &(new viewed_tree<View>(std::move(bags), base, is_nice))->view;
}

/// `make(call, graph)` gives the tree.
template <class Index, class View, class Make>
int tree_of_graph(Index n, const Index* offsets, const Index* indices, const bgc_options* options,
    View** tree, Make make)
{
    return on_pattern(n, n, offsets, indices, options,
        [&](call& current, const pattern& a)
        {
            require_pointer(tree, 1, "tree");
            hand_over(make(current, a.graph()), current.base(), false, tree);
        });
}

/// `make(call, tree)` gives the new tree.
template <class View, class Make>
int tree_of_tree(const View* from, const bgc_options* options, bool is_nice, View** tree, Make make)
{
    return guarded(options,
        [&](call& current)
        {
            require_pointer(from, 1, "from");
            require_pointer(tree, 1, "tree");
            if (from->internal == nullptr)
                throw std::invalid_argument("The tree 'from' was not made by the library.");
            const kept_tree& kept = *static_cast<const kept_tree*>(from->internal);
            hand_over(make(current, kept.bags), kept.base, is_nice, tree);
        });
}

using chordal_front::pattern_graph;

tree_type clique_tree(call& current, const pattern_graph& g)
{
    return boost::clique_tree(g, current.params());
}

tree_type atoms(call& current, const pattern_graph& g)
{
    return boost::atom_tree(g, current.params());
}

template <class Index>
auto triangulation(int objective, const Index* state_counts)
{
    return [=](call& current, const pattern_graph& g)
    {
        if (objective == BGC_NO_SEARCH)
            return boost::minimal_triangulation(g, current.params());
        return chordal_front::with_objective(objective_of(objective),
            current.read_weights(state_counts, g.size()), g.size(),
            [&](const auto& cost)
            { return boost::best_triangulation(g, cost, current.limits(), current.params()); });
    };
}

template <class Index>
auto elimination(const Index* order)
{
    return [=](call& current, const pattern_graph& g)
    { return boost::triangulate(g, current.read_order(order, g.size()), current.params()); };
}

template <class Index, class View>
int treewidth(Index n, const Index* offsets, const Index* indices, const bgc_options* options,
    Index* lower, View** tree)
{
    std::ptrdiff_t proved = 0;
    const int status = tree_of_graph(n, offsets, indices, options, tree,
        [&](call& current, const pattern_graph& g)
        {
            require_pointer(lower, 1, "lower");
            const auto found = boost::treewidth(g, current.limits(), current.params());
            proved = found.lower;
            return found.tree;
        });
    if (status == BGC_OK)
        *lower = static_cast<Index>(proved);
    return status;
}

tree_type least_diameter(call& current, const tree_type& t)
{
    return boost::minimize_diameter(t, current.params());
}

auto merging(bgc_bag_cost cost, void* context)
{
    return [=](call& current, const tree_type& t)
    {
        if (cost == nullptr)
            return boost::merge_bags(t, current.params());
        return boost::merge_bags(
            t, [=](std::size_t size) { return cost(size, context); }, current.params());
    };
}

tree_type nice(call& current, const tree_type& t)
{
    return boost::nice_tree_decomposition(t, current.params());
}

} // namespace
} // namespace chordal_c

void bgc_free_tree(void* tree)
{
    // Both widths begin with `internal`.
    if (tree != nullptr)
        delete static_cast<chordal_c::kept_tree*>(*static_cast<void**>(tree));
}

#define BGC_DEFINE_TREES(bits, Index, Tree)                                                        \
    int bgc_clique_tree_i##bits(Index n, const Index* offsets, const Index* indices,               \
        const bgc_options* options, Tree** tree)                                                   \
    {                                                                                              \
        return chordal_c::tree_of_graph(                                                           \
            n, offsets, indices, options, tree, chordal_c::clique_tree);                           \
    }                                                                                              \
    int bgc_triangulate_i##bits(Index n, const Index* offsets, const Index* indices,               \
        int objective, const Index* state_counts, const bgc_options* options, Tree** tree)         \
    {                                                                                              \
        return chordal_c::tree_of_graph(n, offsets, indices, options, tree,                        \
            chordal_c::triangulation(objective, state_counts));                                    \
    }                                                                                              \
    int bgc_eliminate_i##bits(Index n, const Index* offsets, const Index* indices,                 \
        const Index* order, const bgc_options* options, Tree** tree)                               \
    {                                                                                              \
        return chordal_c::tree_of_graph(                                                           \
            n, offsets, indices, options, tree, chordal_c::elimination(order));                    \
    }                                                                                              \
    int bgc_atoms_i##bits(Index n, const Index* offsets, const Index* indices,                     \
        const bgc_options* options, Tree** tree)                                                   \
    {                                                                                              \
        return chordal_c::tree_of_graph(n, offsets, indices, options, tree, chordal_c::atoms);     \
    }                                                                                              \
    int bgc_treewidth_i##bits(Index n, const Index* offsets, const Index* indices,                 \
        const bgc_options* options, Index* lower, Tree** tree)                                     \
    {                                                                                              \
        return chordal_c::treewidth(n, offsets, indices, options, lower, tree);                    \
    }                                                                                              \
    int bgc_minimize_diameter_i##bits(const Tree* from, const bgc_options* options, Tree** tree)   \
    {                                                                                              \
        return chordal_c::tree_of_tree(from, options, false, tree, chordal_c::least_diameter);     \
    }                                                                                              \
    int bgc_merge_bags_i##bits(const Tree* from, bgc_bag_cost cost, void* context,                 \
        const bgc_options* options, Tree** tree)                                                   \
    {                                                                                              \
        return chordal_c::tree_of_tree(                                                            \
            from, options, false, tree, chordal_c::merging(cost, context));                        \
    }                                                                                              \
    int bgc_nice_tree_i##bits(const Tree* from, const bgc_options* options, Tree** tree)           \
    {                                                                                              \
        return chordal_c::tree_of_tree(from, options, true, tree, chordal_c::nice);                \
    }

BGC_DEFINE_TREES(32, int32_t, bgc_tree_i32)
BGC_DEFINE_TREES(64, int64_t, bgc_tree_i64)
