#pragma once

#include "frontend/common/analysis.hpp"
#include "frontend/common/errors/mistake.hpp"

namespace infer::source1 {

/// Help for the mistakes that are usual in Source §1.
void adviseOn(const Mistake& mistake, Diagnostic& diagnostic);

/// Points out where the 2021 rules and `--sound` part: a warning for each scheme that captures a
/// variable, or a hint if only the 2021 rules reject the program.
void compareWithSound(const Language& language, std::string_view text, const Settings& settings,
                      Analysis& analysis);

} // namespace infer::source1
