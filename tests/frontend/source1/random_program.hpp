#pragma once

#include <string>

namespace infer::test {

/// A Source §1 program without syntax errors. Most expressions are built to suit their place, so
/// that many programs are well typed and the others fail in many ways.
std::string randomSourceProgram(unsigned seed);

} // namespace infer::test
