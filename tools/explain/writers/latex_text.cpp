#include "tools/explain/writers/latex_text.hpp"

#include "frontend/common/unicode.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

namespace infer::explain {

namespace {

/// Commands of math mode.
const std::map<char32_t, std::string_view>& mathSymbols() {
  static const std::map<char32_t, std::string_view> symbols{
      {U'α', "alpha"},   {U'β', "beta"},       {U'γ', "gamma"},  {U'δ', "delta"},
      {U'ε', "epsilon"}, {U'ζ', "zeta"},       {U'η', "eta"},    {U'θ', "theta"},
      {U'ι', "iota"},    {U'κ', "kappa"},      {U'λ', "lambda"}, {U'μ', "mu"},
      {U'ν', "nu"},      {U'ξ', "xi"},         {U'π', "pi"},     {U'ρ', "rho"},
      {U'σ', "sigma"},   {U'ς', "varsigma"},   {U'τ', "tau"},    {U'υ', "upsilon"},
      {U'φ', "varphi"},  {U'χ', "chi"},        {U'ψ', "psi"},    {U'ω', "omega"},
      {U'Γ', "Gamma"},   {U'Δ', "Delta"},      {U'Θ', "Theta"},  {U'Λ', "Lambda"},
      {U'Ξ', "Xi"},      {U'Π', "Pi"},         {U'Σ', "Sigma"},  {U'Φ', "Phi"},
      {U'Ψ', "Psi"},     {U'Ω', "Omega"},      {U'∀', "forall"}, {U'∃', "exists"},
      {U'⊢', "vdash"},   {U'≤', "leq"},        {U'≥', "geq"},    {U'≠', "neq"},
      {U'∧', "wedge"},   {U'∨', "vee"},        {U'→', "to"},     {U'←', "leftarrow"},
      {U'∞', "infty"},   {U'⇒', "Rightarrow"}, {U'∈', "in"},     {U'·', "cdot"},
      {U'⊤', "top"},     {U'⊥', "bot"},        {U'∘', "circ"},   {U'ο', "mathit{o}"}};
  return symbols;
}

/// Whether LaTeX reads the character as UTF-8 and has it in the T1 and TS1 encodings.
bool isInTextFonts(char32_t c) {
  const auto isIn = [c](std::u32string_view set) { return set.find(c) != std::u32string::npos; };
  return c < 0x7F || (c > 0xA0 && c < 0x17F && !isIn(U"ĦħĸĿŀŉŦŧ")) || isIn(U"–—‘’“”…€");
}

std::string latexCharacter(char32_t c) {
  switch (c) {
  case '\\': return "\\textbackslash{}";
  case '^': return "\\textasciicircum{}";
  case '~': return "\\textasciitilde{}";
  case '\'': return "\\textquotesingle{}";
  case '"': return "\\textquotedbl{}";
  case '`': return "\\textasciigrave{}";
  default: break;
  }
  if (const auto symbol = mathSymbols().find(c); symbol != mathSymbols().end()) {
    return fmt::format("$\\{}$", symbol->second);
  }
  std::string bytes;
  appendUtf8(bytes, c);
  if (bytes.find_first_of("#$%&_{}") == 0) {
    return "\\" + bytes;
  }
  // These would join their neighbours in a ligature, or be read as an argument after `\\`.
  return bytes.find_first_of("-<>,[]*") == 0 || c > 0x2000 ? "{" + bytes + "}" : bytes;
}

std::string latexRun(const Run& run) {
  constexpr std::size_t longestWord = 13;
  constexpr std::size_t longestLine = 400;
  std::string all;
  std::size_t word = 0;
  std::size_t lineStart = 0;
  for (std::string_view rest = run.text; !rest.empty();) {
    const bool isArrow = run.face == Face::Formula && rest.starts_with("->");
    const char32_t c = takeCodePoint(rest);
    rest.remove_prefix(isArrow ? 1 : 0);
    word = c == ' ' ? 0 : word + 1;
    const std::size_t ahead = std::min(rest.find(' '), rest.size());
    all += word > 1 && word + ahead > longestWord ? "\\inferbreak " : "";
    all += c == ' ' && run.face == Face::Formula && startsWithJoint(rest) ? "\\inferjoint{}" : "";
    // TeX would take several spaces for one.
    const bool isWide = c == ' ' && (all.empty() || all.ends_with(' ') || all.ends_with('\n'));
    all += isWide ? "\\ " : latexCharacter(isArrow ? U'→' : c);
    if (all.size() - lineStart > longestLine) {
      lineStart = all.append("%\n").size();
    }
  }
  return all;
}

std::string_view commandOf(Face face) {
  switch (face) {
  case Face::Code: return "\\infercode";
  case Face::Inserted: return "\\inferinserted";
  case Face::Formula: return "\\inferformula";
  case Face::Superscript: return "\\infersuper";
  case Face::Subscript: return "\\infersub";
  case Face::Blank: return "\\inferblank";
  case Face::Prose: break;
  }
  return {};
}

} // namespace

Text typesettable(const Text& text) {
  Text result;
  for (const Run& run : text) {
    std::string spelt;
    for (std::string_view rest = run.text; !rest.empty();) {
      const char32_t c = takeCodePoint(rest);
      if (isInTextFonts(c) || mathSymbols().contains(c)) {
        appendUtf8(spelt, c);
      } else {
        spelt += fmt::format("\\u{{{:x}}}", static_cast<std::uint32_t>(c));
      }
    }
    result += {{run.face, spelt}};
  }
  return result;
}

std::string latexOf(const Text& text) {
  constexpr std::size_t runsToALine = 8;
  std::string all;
  std::size_t count = 0;
  for (const Run& run : typesettable(text)) {
    const bool clings = run.face == Face::Superscript || run.face == Face::Subscript;
    all += ++count % runsToALine == 0 ? "%\n" : "";
    all += all.empty() || clings ? "" : "\\inferbreak{}";
    const std::string body =
        run.face == Face::Blank ? std::to_string(run.text.size()) : latexRun(run);
    all += run.face == Face::Prose ? body : fmt::format("{}{{{}}}", commandOf(run.face), body);
  }
  return all;
}

} // namespace infer::explain
