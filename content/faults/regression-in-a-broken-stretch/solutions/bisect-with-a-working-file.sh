# Bisect with a working copy of the file that crashes, and revert
# Many old commits crash in one file, for a reason that has since been removed.
git log --oneline {{first_tag}}..main -- {{core}}
cat >/tmp/test.sh <<'END'
git restore --source=main {{core}}
answer=$({{bug_repro}})
git restore {{core}}
[ "$answer" = "{{bug_right}}" ] && exit 0
[ "$answer" = "{{bug_wrong}}" ] && exit 1
exit 125
END
git bisect start main {{first_tag}}
git bisect run sh /tmp/test.sh
culprit=$(git rev-parse refs/bisect/bad)
git bisect reset
# It is a small commit with one purpose, so all of it can go.
git show --stat "$culprit"
git revert --no-edit "$culprit"
git tag {{cause_tag}} "$culprit"
{{land}}
git push origin {{cause_tag}}
