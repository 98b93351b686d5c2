#include "formats/json.hpp"

#include <nlohmann/json.hpp>

namespace trellis::grader {
namespace {

using Json = nlohmann::ordered_json;

Json converted(const Data& data) {
  switch (data.type()) {
    case Data::Type::Nothing:
      break;
    case Data::Type::Text:
      return data.text();
    case Data::Type::Boolean:
      return data.boolean();
    case Data::Type::Number:
      if (data.text().find('.') == std::string::npos) return std::stoll(data.text());
      return std::stod(data.text());
    case Data::Type::List: {
      Json list = Json::array();
      for (const Data& item : data.items()) list.push_back(converted(item));
      return list;
    }
    case Data::Type::Map: {
      Json map = Json::object();
      for (std::size_t i = 0; i < data.keys().size(); ++i) {
        map[data.keys()[i].text()] = converted(data.values()[i]);
      }
      return map;
    }
  }
  return nullptr;
}

Data as_data(const Json& json, int depth) {
  if (depth > 200) throw InputError("this JSON is nested too deeply");
  if (json.is_null()) return {};
  if (json.is_boolean()) return json.get<bool>();
  if (json.is_number()) return Data::exact(json.get<double>());
  if (json.is_string()) return json.get<std::string>();
  Data data = json.is_array() ? Data::list() : Data::map();
  for (const auto& item : json.items()) {
    if (json.is_array()) data.push(as_data(item.value(), depth + 1));
    if (json.is_object()) data.add(item.key(), as_data(item.value(), depth + 1));
  }
  return data;
}

}  // namespace

Data read_json(std::string_view text) {
  const Json json = Json::parse(text, nullptr, false);
  if (json.is_discarded()) throw InputError("this is not valid JSON");
  return as_data(json, 0);
}

std::string to_json(const Data& data, bool indented) {
  return converted(data).dump(indented ? 2 : -1, ' ', false, Json::error_handler_t::replace);
}

}  // namespace trellis::grader
