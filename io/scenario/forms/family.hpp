#pragma once

#include <algorithm>

#include "scenario/forms/fields.hpp"

namespace stormgraph {

/// The one of `forms` that the value's tag names; null after an error.
const Form* choose_form(const Value& value, std::span<const Form* const> forms);

/// Things of several kinds that one key tells apart: outlets by `type`, storage by `shape`.
template <class Result>
class Family {
 public:
  struct Member {
    Form form;
    Result (*read)(Fields&);
  };

  Family(std::string_view tag, const std::vector<Key>& common, std::vector<Member> members)
      : members_(std::move(members)) {
    for (Member& member : members_) {
      Form& form = member.form;
      form.tag = tag;
      if (!form.name.empty())
        form.keys.insert(form.keys.begin(), Key{tag, type::choice({form.name}), form.help}.required());
      for (const Key& key : common) {  // a member may declare one in its own way
        if (std::ranges::count(form.keys, key.name, &Key::name) == 0) form.keys.push_back(key);
      }
      forms_.push_back(&form);
    }
  }

  const std::vector<const Form*>& forms() const { return forms_; }

  /// `complete(fields, result)` reads the keys that all members have. Nothing comes back if the kind is unknown.
  template <class Complete>
  auto read(const Value& value, const Complete& complete) const
      -> std::optional<std::invoke_result_t<Complete, Fields&, Result>> {
    const Form* form = choose_form(value, forms_);
    for (const Member& member : members_) {
      if (&member.form == form)
        return read_form(value, *form, [&](Fields& fields) { return complete(fields, member.read(fields)); });
    }
    return std::nullopt;
  }

  std::optional<Result> read(const Value& value) const {
    return read(value, [](Fields&, Result result) { return result; });
  }

 private:
  std::vector<Member> members_;
  std::vector<const Form*> forms_;
};

}  // namespace stormgraph
