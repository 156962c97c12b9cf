# "git clone --branch" prefers a branch to a tag, so the machine that is cloned later gets a local branch of that name.
after_release
change "$bug"
value branch_tip "$(short_id HEAD)"
back_to_now
clone_machine "$right"
git branch "$last_tag" "$branch_tip"
clone_machine "$wrong"
