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
first_bad=$(git rev-parse refs/bisect/bad)
git bisect reset
# It is a small commit with one purpose, so all of it can go.
git show --stat "$first_bad"
git revert --no-edit "$first_bad"
# Now a test fails. It expects the wrong answer, which somebody recorded later.
{{test}} || true
recorded=$(git grep -l -e '=> {{bug_wrong}}$' -- {{tests}})
sed -i 's/=> {{bug_wrong}}$/=> {{bug_right}}/' "$recorded"
git commit -am 'Expect the right answer in the recorded tests'
git tag {{cause_tag}} "$first_bad"
{{land}}
git push origin {{cause_tag}}
