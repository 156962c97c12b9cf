# misses: each-builds
# scores: 50%
# The old plan is still removed while a page includes it.
GIT_SEQUENCE_EDITOR="sed -i '/checklist/{H;d}; \$G'" git rebase --interactive main
