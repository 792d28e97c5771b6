#include "tools/corpus/reports.hpp"

#include <fmt/core.h>
#include <nlohmann/json.hpp>
#include <pugixml.hpp>

#include <algorithm>
#include <sstream>

namespace infer {

namespace {

using Json = nlohmann::ordered_json;

std::size_t countOf(const std::vector<Result>& results, Status status) {
  return static_cast<std::size_t>(std::ranges::count(results, status, &Result::status));
}

std::string detailsOf(const Result& result) {
  std::string all;
  for (const std::string& line : result.details) {
    all += (all.empty() ? "" : "\n") + line;
  }
  return all;
}

std::string junit(const std::vector<Result>& results) {
  pugi::xml_document document;
  pugi::xml_node declaration = document.append_child(pugi::node_declaration);
  declaration.append_attribute("version") = "1.0";
  declaration.append_attribute("encoding") = "UTF-8";
  pugi::xml_node suite = document.append_child("testsuites").append_child("testsuite");
  suite.append_attribute("name") = "infer check";
  suite.append_attribute("tests") = results.size();
  suite.append_attribute("failures") =
      countOf(results, Status::Failed) + countOf(results, Status::UnexpectedPass);
  suite.append_attribute("errors") = countOf(results, Status::Broken);
  suite.append_attribute("skipped") = countOf(results, Status::KnownFailure);
  for (const Result& result : results) {
    const std::string folder = std::filesystem::path(result.name).parent_path();
    pugi::xml_node test = suite.append_child("testcase");
    test.append_attribute("classname") = folder.empty() ? "." : folder.c_str();
    test.append_attribute("name") = result.name.c_str();
    if (result.status == Status::KnownFailure) {
      test.append_child("skipped").append_attribute("message") = "known failure";
    } else if (result.status != Status::Passed) {
      pugi::xml_node fault =
          test.append_child(result.status == Status::Broken ? "error" : "failure");
      fault.append_attribute("message") = result.details.front().c_str();
      fault.text() = detailsOf(result).c_str();
    }
  }
  std::ostringstream out;
  document.save(out, "  ");
  return out.str();
}

std::string tap(const std::vector<Result>& results) {
  std::string out = fmt::format("TAP version 13\n1..{}\n", results.size());
  std::size_t number = 0;
  for (const Result& result : results) {
    out += fmt::format("{} {} - ", result.status == Status::Passed ? "ok" : "not ok", ++number);
    for (const char c : result.name) {
      // An unescaped `#` would start a directive.
      out.append(c == '#' || c == '\\' ? "\\" : "") += c;
    }
    out += result.status == Status::KnownFailure ? " # TODO known failure\n" : "\n";
    if (!result.details.empty()) {
      // A JSON string is a YAML string too.
      out += fmt::format("  ---\n  message: {}\n  ...\n", Json(detailsOf(result)).dump());
    }
  }
  return out;
}

std::string gradescope(const std::vector<Result>& results) {
  Json tests = Json::array();
  for (const Result& result : results) {
    const bool right = result.status == Status::Passed || result.status == Status::UnexpectedPass;
    tests.push_back({{"name", result.name},
                     {"name_format", "text"},
                     {"score", right ? 1 : 0},
                     {"max_score", result.status == Status::KnownFailure ? 0 : 1},
                     {"status", right ? "passed" : "failed"},
                     {"output", detailsOf(result)},
                     {"output_format", "text"}});
  }
  const Json all{
      {"score", countOf(results, Status::Passed) + countOf(results, Status::UnexpectedPass)},
      {"output", summaryOf(results)},
      {"output_format", "text"},
      {"tests", std::move(tests)}};
  return all.dump(2) + "\n";
}

} // namespace

std::string report(ReportFormat format, const std::vector<Result>& results) {
  if (format == ReportFormat::JUnit) {
    return junit(results);
  }
  return format == ReportFormat::Tap ? tap(results) : gradescope(results);
}

std::string summaryOf(const std::vector<Result>& results) {
  return fmt::format("{} passed, {} failed", countOf(results, Status::Passed),
                     std::ranges::count_if(results, countsAsFailure, &Result::status));
}

} // namespace infer
