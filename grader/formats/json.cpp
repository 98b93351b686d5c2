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

}  // namespace

std::string to_json(const Data& data, bool indented) {
  return converted(data).dump(indented ? 2 : -1, ' ', false, Json::error_handler_t::replace);
}

}  // namespace trellis::grader
