#pragma once

#include "model/node.hpp"
#include "scenario/forms/fields.hpp"

namespace stormgraph {

// The keys of each kind of node, and its reader. Each pair has a file of its own.

Form subbasin_form();
Element read_subbasin(Fields& fields);
Form inflow_form();
Element read_inflow(Fields& fields);
Form diversion_form();
Element read_diversion(Fields& fields);
Form reach_form();
Element read_reach(Fields& fields);
Form pond_form();
Element read_pond(Fields& fields);
Form manhole_form();
Element read_manhole(Fields& fields);

}  // namespace stormgraph
