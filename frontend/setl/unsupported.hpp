#pragma once

// The words of SETL that are not supported. They are not reserved: a program may declare them.

#include "frontend/common/hints.hpp"

namespace infer::setl {

/// It stands before an operand, or starts a construct.
constexpr bool isOtherPrefix(std::string_view word) {
  return isAmong(
      word, "acos asin assert atan call ceil char class cos denotype doing even exp export expr "
            "floor goto hex ichar import init is_numeric is_procedure is_routine is_smap lambda "
            "library log macro module notexists odd op operator package pow pretty random rd repr "
            "reverse round routine rw sel sign sin sqrt step tan tanh term to_lower to_upper "
            "type unhex unstr use val wr yield");
}

constexpr bool isOtherInfix(std::string_view word) {
  return isAmong(word, "atan2 bit_and bit_or bit_xor doing lessf npow rem st step such term xor");
}

/// It is called with arguments.
constexpr bool isOtherProcedure(std::string_view word) {
  return isOtherPrefix(word) ||
         isAmong(
             word,
             "any break chdir close fileno fixed floating flush get geta getb getc getchar getenv "
             "getfile getline getn gmark gsub join len lpad mark match notany nprint nprinta "
             "open printa put puta putb putc putchar putfile putline rany rbreak read reada "
             "reads rlen rmatch rnotany rpad rspan setrandom span split strad sub system "
             "whole write writea");
}

/// It stands alone.
constexpr bool isOtherName(std::string_view word) {
  return isAmong(word, "clock command_line date eof exit getchar nprint null pass stderr stdin "
                       "stdout stop time tod");
}

} // namespace infer::setl
