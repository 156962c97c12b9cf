# Bisect main, then bisect the branch that was squashed, and revert one commit of it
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
# It holds a whole feature, and its message lists the commits of a branch. Look for the last of them.
git show --stat "$first_bad"
last=$(git log -1 --format=%b "$first_bad" | sed -n 's/^\* //p' | tail -n 1)
tip=$(git log -1 --format=%H --fixed-strings --grep="$last" --remotes --not main)
git bisect start "$tip" "$(git merge-base main "$tip")"
git bisect run sh /tmp/test.sh
original=$(git rev-parse refs/bisect/bad)
git bisect reset
git revert --no-edit "$original"
git tag {{cause_tag}} "$first_bad"
{{land}}
git push origin {{cause_tag}}
