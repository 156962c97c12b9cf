# Revert the squash, and bring the branch back one tested commit at a time
cat >/tmp/test.sh <<'END'
answer=$({{bug_repro}})
[ "$answer" = "{{bug_right}}" ] && exit 0
[ "$answer" = "{{bug_wrong}}" ] && exit 1
exit 125
END
git bisect start main {{first_tag}}
git bisect run sh /tmp/test.sh
first_bad=$(git rev-parse refs/bisect/bad)
git bisect reset
# The branch is the one that changes the same files.
for branch in $(git for-each-ref --format='%(refname)' --no-merged main refs/remotes); do
  if [ "$(git diff --name-only "main...$branch")" = "$(git diff --name-only "$first_bad^" "$first_bad")" ]; then break; fi
done
git revert --no-edit "$first_bad"
for commit in $(git rev-list --reverse "main..$branch"); do
  git cherry-pick "$commit"
  sh /tmp/test.sh || git reset --hard HEAD^
done
git tag {{cause_tag}} "$first_bad"
{{land}}
git push origin {{cause_tag}}
