# The first tag had a bad commit. It was made again after a revert, before anything was published.
draw bad regression
back_to "$last_tag^"
change "$bad"
bad_commit=$(git rev-parse HEAD)
insert_before "$last_tag"

next=$(git rev-list --first-parent "$last_tag..main" | tail -n 1)
back_to "$last_tag"
tick $(($(git for-each-ref --format='%(taggerdate:unix)' "refs/tags/$last_tag") - ${GIT_COMMITTER_DATE% *}))
git revert --no-commit "$bad_commit"
as "$releaser"
tick 900
git commit -q -m "Revert \"$bad_subject\"

This reverts commit $bad_commit.

It failed the last checks by hand. $bad_symptom"
revert=$(git rev-parse HEAD)
insert_before "$next"

value mirror "$project-mirror"
host "$mirror"
git remote remove origin
clone_machine "$wrong" "$mirror"
git update-ref refs/first-attempt "refs/tags/$last_tag"
value first_attempt "$(short_id refs/first-attempt)"

back_to "$revert"
tag_again "$releaser"
published_tag=$(git rev-parse "refs/tags/$last_tag")
back_to_now
clone_machine "$right"
publish
git -C "$HOME/$project" fetch -q --no-write-fetch-head "$workshop" "+refs/first-attempt:refs/tags/$last_tag"
value bad_commit "$(short_id "$bad_commit")"
