#include "frontend/sml/basis.hpp"

#include "frontend/common/hints.hpp"
#include "frontend/common/parsing.hpp"
#include "frontend/common/strings.hpp"
#include "frontend/sml/basis.prelude.hpp"
#include "frontend/sml/constructors.prelude.hpp"
#include "frontend/sml/exceptions.prelude.hpp"
#include "frontend/sml/kinds.hpp"
#include "frontend/sml/lecture.prelude.hpp"
#include "frontend/sml/spelling.hpp"

namespace infer::sml {

std::span<const BasisPart> basis() {
  using enum ml::Value::Status;
  static const std::array<BasisPart, 4> parts{{
      {{std::string(embedded::basisPrelude), spelling()}, Variable},
      {{std::string(embedded::constructorsPrelude), spelling()}, Constructor},
      {{std::string(embedded::exceptionsPrelude), spelling()}, Exception},
      {{std::string(embedded::lecturePrelude), spelling()}, Variable},
  }};
  return parts;
}

std::span<const Overloaded> overloadedOperators() {
  using enum Overloaded::Form;
  static constexpr auto operators = std::to_array<Overloaded>({
      {"+", numeric, Binary, ml::Syntax::Plus},
      {"-", numeric, Binary, ml::Syntax::Minus},
      {"*", numeric, Binary, ml::Syntax::Times},
      {"div", wholeNumber, Binary},
      {"mod", wholeNumber, Binary},
      {"<", ordered, Comparison, ml::Syntax::Less},
      {">", ordered, Comparison},
      {"<=", ordered, Comparison},
      {">=", ordered, Comparison},
      {"~", numeric, Unary},
      {"abs", signedNumber, Unary},
  });
  return operators;
}

std::span<const ml::BasicType> basicTypes() {
  static constexpr auto types = std::to_array<ml::BasicType>({
      {"int", 0, equality & overloaded},
      {"IntInf.int", 0, equality & overloaded},
      {"real", 0, ordered & numeric & signedNumber},
      {"word", 0, equality & ordered & numeric & wholeNumber},
      {"char", 0, equality & ordered},
      {"string", 0, equality & ordered},
      {"bool", 0, equality},
      {"order", 0, equality},
      {"exn"},
      {"substring"},
      {"list", 1, equality, equality},
      {"option", 1, equality, equality},
      {"vector", 1, equality, equality},
      // These are compared by identity, whatever they hold.
      {"ref", 1, equality},
      {"array", 1, equality},
      {"TextIO.instream"},
      {"TextIO.outstream"},
      {"IEEEReal.float_class", 0, equality},
      {"IEEEReal.real_order", 0, equality},
  });
  return types;
}

void abbreviateBasicTypes(ml::Types& types) {
  constexpr auto names = std::to_array<std::pair<std::string_view, std::string_view>>({
      {"List.list", "list"},
      {"Option.option", "option"},
      {"Bool.bool", "bool"},
      {"Int.int", "int"},
      {"Real.real", "real"},
      {"Math.real", "real"},
      {"Real.Math.real", "real"},
      {"Char.char", "char"},
      {"Char.string", "string"},
      {"String.string", "string"},
      {"String.char", "char"},
      {"Array.array", "array"},
      {"Array.vector", "vector"},
      {"Vector.vector", "vector"},
      {"TextIO.vector", "string"},
      {"TextIO.elem", "char"},
  });
  for (const auto& [name, meaning] : names) {
    types.abbreviate(name, *types.predeclared(meaning));
  }
  types.abbreviate("unit", {.body = ConstraintList::emptyRecord});
}

bool isSupportedStructure(std::string_view name) {
  return isAmong(name, "List ListPair Option Bool Int IntInf Real Real.Math Math Char String "
                       "Array Vector TextIO");
}

void refuseOtherBasis(std::string_view name, Span span) {
  if (name == "use") {
    refuseFeature("`use`, which loads another file,", span);
  }
  if (isAmong(name, "TextIO.getInstream TextIO.getOutstream TextIO.getPosOut TextIO.mkInstream "
                    "TextIO.mkOutstream TextIO.outputSubstr TextIO.scanStream TextIO.setInstream "
                    "TextIO.setOutstream TextIO.setPosOut")) {
    refuseFeature(inQuotes(name), span);
  }
  refuseOtherStructure(ml::splitName(name).first, span);
}

void refuseOtherStructure(std::string_view structure, Span span) {
  // The Basis, then what the usual compilers add to it.
  constexpr std::string_view others =
      "Array2 ArraySlice BinIO BinPrimIO BoolArray BoolVector Byte CharArray CharArray2 "
      "CharArraySlice CharVector CharVectorSlice CommandLine Date FixedInt General GenericSock "
      "IEEEReal INetSock IO Int8 Int16 Int31 Int32 Int63 Int64 IntArray IntArray2 IntArraySlice "
      "IntVector IntVectorSlice LargeInt LargeReal LargeWord NetHostDB OS Position Posix Real32 "
      "Real64 RealArray RealArray2 RealArraySlice RealVector RealVectorSlice Socket StringCvt "
      "Substring SysWord Text TextPrimIO Time Timer Unix UnixSock VectorSlice WideChar WideString "
      "Word Word8 Word8Array Word8ArraySlice Word8Vector Word8VectorSlice Word16 Word31 Word32 "
      "Word64 Compiler Control MLton PolyML SMLofNJ";
  if (isAmong(structure.substr(0, structure.find('.')), others) || structure == "TextIO.StreamIO") {
    refuseFeature("the structure " + inQuotes(structure), span);
  }
}

} // namespace infer::sml
