#pragma once

#include "frontend/elm/layout.hpp"

namespace infer::elm {

/// For what the formal language refuses and a module may do.
inline constexpr std::string_view headerHelp =
    "a file without a header is in the formal language; for all of Elm, start it with "
    "`module Main exposing (..)`";

[[noreturn]] void rejectToken(UnexpectedToken token, const Layout& layout);

} // namespace infer::elm
