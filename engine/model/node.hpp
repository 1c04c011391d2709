#pragma once

#include <variant>

#include "flow/diversion.hpp"
#include "flow/inflow.hpp"
#include "flow/junction.hpp"
#include "pond/pond.hpp"
#include "reach/reach.hpp"
#include "subbasin/subbasin.hpp"

namespace stormgraph {

using Element = std::variant<Subbasin, Junction, Inflow, Diversion, Reach, Pond>;

struct Node {
  std::string name;
  Element element;
  std::string to;  // empty for an outfall
  std::string description;

  NodeTraits traits() const {
    return std::visit([](const auto& kind) { return traits_of(kind); }, element);
  }
  NodeRunner runner() const {
    return std::visit([](const auto& kind) { return prepare(kind); }, element);
  }
  std::string_view type() const { return traits().type; }

  /// Where each port discharges; empty where it leaves the network.
  std::vector<std::string> destinations() const {
    std::vector<std::string> names = traits().further_destinations;
    names.insert(names.begin(), to);
    return names;
  }

  template <class Kind>
  const Kind* as() const {
    return std::get_if<Kind>(&element);
  }

  /// Null unless it is a pond other than a manhole.
  const Pond* detention_pond() const {
    const auto* pond = as<Pond>();
    return pond != nullptr && !pond->is_manhole ? pond : nullptr;
  }

  /// Null unless it is a subbasin with `method: hspf`.
  const HspfLoss* hspf_land() const {
    const auto* subbasin = as<Subbasin>();
    return subbasin != nullptr ? std::get_if<HspfLoss>(&subbasin->loss) : nullptr;
  }
};

}  // namespace stormgraph
