# Bisect, and undo only what the merge commit added by hand
# Some old commits do not start. Exit status 125 skips them.
cat >/tmp/test.sh <<'END'
answer=$({{bug_repro}})
[ "$answer" = "{{bug_right}}" ] && exit 0
[ "$answer" = "{{bug_wrong}}" ] && exit 1
exit 125
END
git bisect start --first-parent main {{first_tag}}
git bisect run sh /tmp/test.sh
first_bad=$(git rev-parse refs/bisect/bad)
git bisect reset
# It is a merge. This shows what it has that a plain merge of its parents would not.
git show --remerge-diff "$first_bad"
git show --remerge-diff --format= "$first_bad" | git apply --reverse --3way
git commit -m 'Undo an edit that came in with a merge'
git tag {{cause_tag}} "$first_bad"
{{land}}
git push origin {{cause_tag}}
