#pragma once

#include <fmt/core.h>

#include <span>
#include <string>
#include <string_view>

namespace infer {

// All the wording of type errors that languages share. A test finds each in a golden file.
#define INFER_PHRASES(X)                                                                           \
  /* Headlines. */                                                                                 \
  X(WrongArgument, "argument {} of {} has the wrong type")                                         \
  X(WrongOperand, "the {}operand of {} has the wrong type")                                        \
  X(WrongResult, "the result of {} has the wrong type")                                            \
  X(WrongType, "{} has the wrong type")                                                            \
  X(NotAFunction, "{} is not a function")                                                          \
  X(WrongCount, "{} takes {}, but is given {}")                                                    \
  X(WrongCondition, "the condition is not {}")                                                     \
  X(BranchesDiffer, "the branches have different types")                                           \
  X(ElementsDiffer, "the elements have different types")                                           \
  X(ResultsDiffer, "the returned values have different types")                                     \
  X(AgainstUse, "this function does not fit the way that it is used")                              \
  X(AgainstAnnotation, "this does not have the type that is written for it")                       \
  X(WrongPattern, "the pattern does not fit the value")                                            \
  X(InfiniteType, "this needs an infinite type: {} would have to be {}")                           \
  X(Escapes, "a written type variable is less general than it claims to be")                       \
  X(MissingField, "one record has the field {}, and the other does not")                           \
  X(OpenRecord, "the other fields of this record are not known")                                   \
  /* Steps of a chain. */                                                                          \
  X(Is, "{} is {}")                                                                                \
  X(PartOf, "{} is part of this")                                                                  \
  X(DefinedAs, "{} is defined as {}")                                                              \
  X(Passed, "{} is passed to {}")                                                                  \
  X(PassedAs, "{} is passed to {} as {}")                                                          \
  X(Operand, "{} is {} here")                                                                      \
  X(OperandOf, "{} is an operand of {}")                                                           \
  X(SameOperands, "{} needs both operands to have the same type")                                  \
  X(OneOperand, "{} needs {} to have only one of these types")                                     \
  X(TiedOperands, "{} ties the types of its operands together")                                    \
  X(Selects, "{} takes a field of its argument")                                                   \
  X(SoItIs, "{}, so it must be {}")                                                                \
  X(WhichNeeds, "{}, which needs {}")                                                              \
  X(WhichNeedsInside, "{}, which needs {} inside it")                                              \
  X(Gives, "{} gives {}")                                                                          \
  X(ResultOf, "this is the result of {}")                                                          \
  X(Called, "{} is called here with {}")                                                           \
  X(IsFunction, "{} is a function of {}")                                                          \
  X(IsCondition, "{} is a condition")                                                              \
  X(SameBranches, "the branches must have the same type")                                          \
  X(SameElements, "the elements must have the same type")                                          \
  X(Returned, "{} is returned")                                                                    \
  X(NothingReturned, "nothing is returned here, which gives {}")                                   \
  X(Assigned, "{} is assigned to {}")                                                              \
  X(Changed, "{} is changed here")                                                                 \
  X(TakenFrom, "{} is taken from {}")                                                              \
  X(HasInType, "the type of {} has {} in it")                                                      \
  X(Written, "the written type says {}")                                                           \
  X(Matched, "{} is matched against this pattern")                                                 \
  X(Accessed, "a field of {} is used here")                                                        \
  X(UsedHere, "{} is used here")                                                                   \
  X(NotPolymorphic, "{} has one type for all its uses")                                            \
  X(Skipped, "{} (and {} on from here)")                                                           \
  X(ValueOfType, "a value of type {}")                                                             \
  /* Help. */                                                                                      \
  X(MissingReturn, "a `return` may be missing: a path that ends without one gives {}")             \
  X(CallIt, "a function stands where its result may have been meant; call it with {}")

enum class Phrase : std::uint8_t {
#define INFER_ENUMERATOR(name, text) name,
  INFER_PHRASES(INFER_ENUMERATOR)
#undef INFER_ENUMERATOR
};

/// The format string of each phrase.
std::span<const std::string_view> phrases();

template <class... Arguments>
std::string say(Phrase phrase, const Arguments&... arguments) {
  return fmt::format(fmt::runtime(phrases()[static_cast<std::size_t>(phrase)]), arguments...);
}

/// What happens to an operand of a well-known operator: "multiplied". Otherwise empty.
std::string_view operatorVerb(std::string_view symbol, std::size_t operands);

} // namespace infer
