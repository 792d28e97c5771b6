#pragma once

#include "frontend/common/emitter.hpp"
#include "frontend/common/suggest.hpp"
#include "frontend/elm/library.hpp"
#include "frontend/elm/syntax.hpp"

#include <map>
#include <set>

namespace infer::elm {

/// For the `(..)` after an alias, in an import or in the header.
void reportOpenAlias(Span span, Emitter& out);

/// What a module's imports, and the default ones, make visible.
///
/// A module is one of elm/core's, or one that a qualified name of the user's prelude belongs to.
/// Names are spelt as in a prelude.
class Imports {
public:
  /// `extra` is the user's prelude, or null.
  explicit Imports(const Prelude* extra);

  /// Reports a name that the module does not have. Throws `NoVerdict` for an unknown module.
  void add(const Ast& ast, AstId import, Emitter& out);

  /// The qualified names that a name may stand for. With more than one, it is ambiguous.
  std::vector<std::string> values(std::string_view name) const;
  const Prelude& preludeOf(std::string_view qualified) const;
  bool hasType(std::string_view name) const;

  /// Add help to the error for a name that is not visible, or throw `NoVerdict`.
  void explainValue(std::string_view name, Suggestion& suggestion, Diagnostic& error) const;
  void explainType(std::string_view name, Suggestion& suggestion, Diagnostic& error) const;

private:
  using Names = std::set<std::string, std::less<>>;
  struct Module {
    Names types = {};
    // What the imports have made visible.
    Names qualifiers = {};
    bool exposesAll = false;
    Names exposedValues = {};
    Names exposedTypes = {};

    bool shows(std::string_view qualifier, std::string_view member, const Names& exposed) const {
      return qualifier.empty() ? exposesAll || exposed.contains(member)
                               : qualifiers.contains(qualifier);
    }
  };

  void addModulesOf(const Prelude& prelude);
  void addDefaults();
  void exposeConstructors(const std::string& module, std::string_view type);
  bool declares(std::string_view qualified) const {
    return preludeOf(qualified).declares(qualified);
  }
  /// Calls `visit` with the module and the own name of each value of every module.
  template <class Visit>
  void forEachValue(Visit visit) const;
  /// Whether it has added help for a qualifier that no import provides.
  bool explainQualifier(std::string_view name, Diagnostic& error) const;

  const Prelude* extra_;
  std::map<std::string, Module, std::less<>> modules_;
};

} // namespace infer::elm
