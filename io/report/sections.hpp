#pragma once

#include "report/body.hpp"

// The sections of a report. One that has nothing to say adds nothing.
namespace stormgraph {

// summary.cpp
void add_summary(ReportBody& body);

// criteria.cpp, for the end of the summary
void add_criteria(ReportBody& body);

// nodes.cpp
void add_storms(ReportBody& body);
void add_subbasins(ReportBody& body);
void add_reaches(ReportBody& body);
void add_other_nodes(ReportBody& body);

// ponds.cpp
void add_ponds(ReportBody& body);
void add_manholes(ReportBody& body);

// continuous.cpp
void add_flow_durations(ReportBody& body);
void add_land_balances(ReportBody& body);

// appendices.cpp
void add_frequency(ReportBody& body);
void add_balance(ReportBody& body);
void add_data_files(ReportBody& body);
void add_warnings(ReportBody& body);

// methods.cpp
void add_methods(ReportBody& body);

}  // namespace stormgraph
