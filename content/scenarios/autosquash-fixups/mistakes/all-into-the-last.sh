# misses: fixes-in-place
# scores: 50%
# A "fixup" line joins the commit above it, whatever its subject says.
GIT_SEQUENCE_EDITOR="sed -i '4,6s/^pick/fixup/'" git rebase --interactive origin/main
git push --force-with-lease origin {{branch}}
