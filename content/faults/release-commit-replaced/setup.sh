# The replacement has the release commit's message, author and parent, so only its files differ.
after_release
edits "$bug"
git add -A
as "$bug_author"
git commit -q --amend --no-edit
replacement=$(git rev-parse HEAD)
value replacement "$(short_id HEAD)"
value replace_ref "refs/replace/$(git rev-parse "$last_tag^{commit}")"
back_to_now
clone_machine "$right"
clone_machine "$wrong"
publish
git push -q origin "$replacement:$replace_ref"
(
  cd "$HOME/builders/$wrong"
  git config --add remote.origin.fetch '+refs/replace/*:refs/replace/*'
  git fetch -q --no-write-fetch-head
  git checkout -q --force "$last_tag"
)
