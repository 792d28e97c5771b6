#pragma once

#include "frontend/common/analysis.hpp"

#include <functional>
#include <initializer_list>
#include <map>
#include <string>
#include <string_view>

namespace infer::test {

/// The expected output with "; " between its lines, or "no verdict: " and the reason.
std::string typesOf(const Language& language, std::string_view text, const Settings& settings = {});

struct Row {
  std::string_view program;
  /// As `typesOf` gives it. An error without a position matches any position.
  std::string_view types;
};

/// Checks each row of a table, and that the plain solver agrees.
void checkTable(const Language& language, std::initializer_list<Row> rows,
                const Settings& settings = {});

/// Checks that each program gets no verdict, for a reason that has the row's second text in it.
void checkUnsupported(const Language& language, std::initializer_list<Row> rows);

struct Comparison {
  std::string_view expected;
  std::string_view actual;
  Likeness likeness;
};

void checkComparisons(const Language& language, std::initializer_list<Comparison> rows);

/// Empty if the fast and the plain solver agree on a program: on the type of every node and name,
/// or on the first failure's constraint and category. Otherwise it says how they differ.
std::string disagreement(const Language& language, std::string_view text,
                         const Settings& settings = {});

/// Every diagnostic as a terminal shows it, without colour.
std::string messagesOf(const Language& language, std::string_view name, std::string_view text,
                       const Settings& settings = {});

/// Checks that the solvers agree on each program of a folder of the checkout.
void checkAgreement(const Language& language, std::string_view folder,
                    const Settings& settings = {});
/// Checks that they agree on the program of each seed, and that every error is explained. Gives how
/// many have each verdict: `typed`, or a category.
std::map<std::string, unsigned>
checkRandomPrograms(const Language& language, unsigned count,
                    const std::function<std::string(unsigned seed)>& programOf,
                    const Settings& settings = {});

/// Checks the diagnostics of programs, which lines of `----` separate, against `FILE.messages`.
void checkGoldenExamples(const Language& language, std::string_view file);

std::string repeated(std::string_view text, std::size_t count);

} // namespace infer::test
