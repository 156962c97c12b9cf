# misses: breaking-marked
# scores: 60%
# With no blank line before it, the footer is part of the subject.
cat >~/subjects.sed <<'SED'
1s/^Added.*/feat: add --ical/
1s/^Today.*/fix: include today/
1s/^Tidy.*/feat: rename --num\nBREAKING CHANGE: use --weeks./
1s/.*README.*/docs: add an example/
SED
GIT_SEQUENCE_EDITOR="sed -i 's/^pick/reword/'" GIT_EDITOR='sed -i -f ~/subjects.sed' git rebase --interactive main
git push --force-with-lease origin {{branch}}
