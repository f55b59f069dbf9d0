// Copyright 2026 The Boost.Graph Chordal authors.
// Distributed under the Boost Software License, Version 1.0. See LICENSE.

// Contracts a small tensor network by a plan, whole and in slices, and checks both results against
// the plain sum over every value of every index.

#include <boost/graph/chordal/contraction.hpp>

#include <cstddef>
#include <iostream>
#include <map>
#include <string>
#include <vector>

namespace
{

// A 3 by 3 lattice, with open indices at two corners.
const std::vector<std::string> subscripts{
    "xag", "abh", "bi", "gcj", "hcdk", "idl", "je", "kef", "lfy"};
const std::string output = "xy";

using index_values = std::map<char, std::size_t>;

index_values make_sizes()
{
    index_values sizes;
    for (const std::string& indices : subscripts)
        for (const char i : indices)
            sizes[i] = i == 'c' || i == 'h' ? 3 : 2;
    return sizes;
}

const index_values sizes = make_sizes();

struct tensor
{
    explicit tensor(const std::string& its_indices) : indices(its_indices)
    {
        std::size_t count = 1;
        for (const char i : indices)
            count *= sizes.at(i);
        entries.resize(count);
    }

    long long& at(const index_values& values)
    {
        std::size_t place = 0;
        for (const char i : indices)
            place = place * sizes.at(i) + values.at(i);
        return entries[place];
    }

    std::string indices;
    std::vector<long long> entries;
};

bool has(const std::string& indices, char i)
{
    return indices.find(i) != std::string::npos;
}

// Calls `use` with each way to give values to those of `indices` that have none yet.
template <class Use>
void for_each_value(const std::string& indices, index_values values, Use use)
{
    std::string free;
    for (const char i : indices)
        if (values.emplace(i, 0).second)
            free += i;
    for (std::size_t carry = 0;;)
    {
        use(values);
        for (carry = 0; carry < free.size() && ++values[free[carry]] == sizes.at(free[carry]);
             ++carry)
            values[free[carry]] = 0;
        if (carry == free.size())
            return;
    }
}

// Adds the product of `factors` to `sum`, for each value of the indices that are not `fixed`.
// Returns the number of products.
std::size_t add_products(tensor& sum, std::vector<tensor> factors, const index_values& fixed)
{
    std::string indices;
    for (const tensor& factor : factors)
        indices += factor.indices;
    std::size_t products = 0;
    for_each_value(indices, fixed,
        [&](const index_values& values)
        {
            long long product = 1;
            for (tensor& factor : factors)
                product *= factor.at(values);
            sum.at(values) += product;
            ++products;
        });
    return products;
}

// Follows the steps within one slice, adds the result to `sum`, and returns the operations.
std::size_t contract_slice(const boost::contraction_plan<char>& plan, std::vector<tensor> tensors,
    const index_values& slice, tensor& sum)
{
    std::size_t operations = 0;
    for (const auto& step : plan.steps)
    {
        const std::vector<tensor> operands{tensors[step.first], tensors[step.second]};
        tensors[step.first] = tensors[step.second] = tensor("");
        // The result keeps the indices that another tensor or the output has.
        std::string needed = output;
        for (const tensor& other : tensors)
            needed += other.indices;
        std::string kept;
        for (const char i : operands[0].indices + operands[1].indices)
            if (has(needed, i) && !has(kept, i) && slice.count(i) == 0)
                kept += i;
        tensors.emplace_back(kept);
        operations += add_products(tensors.back(), operands, slice);
    }
    add_products(sum, {tensors.back()}, slice);
    return operations;
}

// Prints the result of `plan`, and tells whether it and the plan's count of operations are right.
bool follow(const char* name, const boost::contraction_plan<char>& plan,
    const std::vector<tensor>& tensors, const tensor& expected)
{
    tensor sum(output);
    std::size_t operations = 0;
    for_each_value({plan.sliced.begin(), plan.sliced.end()}, {},
        [&](const index_values& slice)
        { operations += contract_slice(plan, tensors, slice, sum); });
    std::cout << name << ":";
    for (const long long entry : sum.entries)
        std::cout << ' ' << entry;
    std::cout << '\n';
    return sum.entries == expected.entries && plan.operations.str() == std::to_string(operations);
}

} // namespace

int main()
{
    std::vector<tensor> tensors;
    long long seed = 1;
    for (const std::string& indices : subscripts)
    {
        tensors.emplace_back(indices);
        for (long long& entry : tensors.back().entries)
        {
            seed = seed * 48271 % 2147483647;
            entry = seed % 7 - 3;
        }
    }
    tensor expected(output);
    std::cout << "Plain summation takes " << add_products(expected, tensors, {}) << " products.\n";

    const auto whole = boost::best_contraction(subscripts, output, sizes);
    std::cout << "The plan takes " << whole.operations << ", and its largest tensor has "
              << whole.largest_tensor << " entries.\n";
    const auto sliced = boost::best_sliced_contraction(subscripts, output, sizes, 8);

    if (!follow("Whole", whole, tensors, expected)
        || !follow("In slices of at most 8 entries", sliced, tensors, expected))
        return 1;
    std::cout << "Both agree with plain summation.\n";
}
