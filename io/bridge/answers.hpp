#pragma once

#include "text/json_text.hpp"
#include "workspace/workspace.hpp"

// One function for each request of the app.
namespace stormgraph::answers {

/// Every form and key, from which the app builds its forms.
Json declarations(UnitSystem units);
/// The text, its tree, its diagram, its data files and its diagnostics.
Json outline(const Workspace& workspace);

/// The new bytes after all of the request's edits, the path of anything added, and notes for the user.
Json edit(const Workspace& workspace, const Json& request);
/// A sentence if a pond's floor has left its outlets behind; otherwise it is empty.
Json floor_move(const Workspace& workspace, const Json& request);
/// The nodes that one cannot be made to drain to.
Json refused_targets(const Workspace& workspace, const Json& request);
Json new_site(const Json& request);
Json noaa(const Json& request);
Json complete(const Json& request);

Json results(const Run& run);
Json summary(const Run& run, const Json& request);
Json hydrographs(const Run& run, const Json& request);
Json pond(const Run& run, const Json& request);
/// The curves and the table of each flow-duration check.
Json flow_durations(const Run& run);
Json exported(const Run& run, const Json& request);
Json calculations(const Workspace& workspace, const Json& request);
Json sizing(const Workspace& workspace, const Monitor& monitor);

}  // namespace stormgraph::answers
