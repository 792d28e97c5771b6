# Writes the text file INPUT as a C++ header, OUTPUT. See infer_embed.
get_filename_component(file ${INPUT} NAME)
string(REGEX MATCHALL "[A-Za-z0-9]+" words ${file})
list(POP_FRONT words name)
foreach(word ${words})
  string(SUBSTRING ${word} 0 1 initial)
  string(SUBSTRING ${word} 1 -1 rest)
  string(TOUPPER ${initial} initial)
  string(APPEND name ${initial}${rest})
endforeach()
file(READ ${INPUT} text)
file(WRITE ${OUTPUT} "#pragma once
#include <string_view>
namespace infer::embedded {
inline constexpr std::string_view ${name} = R\"embedded(${text})embedded\";
}
")
