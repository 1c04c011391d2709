#include "bridge/bridge.hpp"

#include <new>

#include <fmt/core.h>

#include "bridge/form_hints.hpp"
#include "bridge/values.hpp"
#include "network/limits.hpp"

namespace stormgraph {
namespace {

std::string first_fault_of(const InputError& error) {
  const Diagnostic& first = error.diagnostics().front();
  if (first.place.begin.line == 0) return answers::in_app_words(first.message);
  return fmt::format("in {}, line {}, {}", first.place.file, first.place.begin.line,
                     answers::in_app_words(first.message));
}

}  // namespace

std::string Bridge::answer(std::string_view request) {
  Json reply;
  try {
    reply = {{"value", dispatch(Json::parse(request))}};
  } catch (const InputError& error) {
    reply = {{"error", first_fault_of(error)}};
  } catch (const Refusal& refusal) {  // refusals speak only of times and counts
    reply = {{"error", Formatter(UnitSystem::Us).sentence(refusal.message())}};
  } catch (const std::bad_alloc&) {
    throw;  // the app starts a new engine
  } catch (const std::exception& error) {
    reply = {{"error", error.what()}};
  }
  return reply.dump(-1, ' ', false, Json::error_handler_t::replace);
}

void Bridge::take_files(const Json& files) {
  std::map<std::filesystem::path, std::string> held;
  for (const Json& file : files)
    held[path_from(answers::text_in(file, "name"))] = answers::bytes_from(file.at("bytes"));
  files_ = files_in_memory(std::move(held));
  workspace_.reset();
}

const Workspace& Bridge::workspace_for(const Json& request) {
  const std::string name = answers::text_in(request, "name");
  std::string bytes = answers::bytes_from(request.at("bytes"));
  if (!workspace_ || name != name_) {
    workspace_.emplace(path_from(name), std::move(bytes), files_);
    name_ = name;
  } else if (workspace_->bytes() != bytes) {
    workspace_ = workspace_->with_text(std::move(bytes));
  }
  return *workspace_;
}

const Run& Bridge::run_for(const Json& request) {
  const Workspace& workspace = workspace_for(request);
  if (!run_ || run_->project.get() != &workspace.project()) {
    run_.reset();
    try {
      run_ = workspace.run({.series = true});
    } catch (const Refusal&) {  // it may be only that the hydrographs are too many to keep
      run_ = workspace.run();
    }
  }
  return *run_;
}

const Run& Bridge::series_for(const Json& request) {
  const Run& run = run_for(request);
  if (run.results.storms.at(0).nodes.at(0).flow.empty())
    throw InputError(
        "the hydrographs of this model are too long to hold at once; use a longer time step or fewer storms");
  return run;
}

Json Bridge::dispatch(const Json& request) {
  if (request.contains("files")) take_files(request.at("files"));
  const std::string ask = answers::text_in(request, "ask");
  if (ask == "declarations") return answers::declarations(answers::units_in(request));
  if (ask == "newSite") return answers::new_site(request);
  if (ask == "noaa") return answers::noaa(request);
  if (ask == "complete") return answers::complete(request);
  if (ask == "outline") return answers::outline(workspace_for(request));
  if (ask == "edit") return answers::edit(workspace_for(request), request);
  if (ask == "floorMove") return answers::floor_move(workspace_for(request), request);
  if (ask == "calculations") return answers::calculations(workspace_for(request), request);
  if (ask == "size") return answers::sizing(workspace_for(request), monitor_);
  if (ask == "run") return answers::results(run_for(request));
  if (ask == "summary") return answers::summary(run_for(request), request);
  if (ask == "hydrographs") return answers::hydrographs(series_for(request), request);
  if (ask == "pond") return answers::pond(run_for(request), request);
  if (ask == "flowDurations") return answers::flow_durations(run_for(request));
  if (ask == "export") return answers::exported(series_for(request), request);
  if (ask == "refusedTargets") return answers::refused_targets(workspace_for(request), request);
  throw InputError("there is no request " + in_quotes(ask));
}

}  // namespace stormgraph
