# misses: same-commits
# scores: 0%
GIT_SEQUENCE_EDITOR="sed -i '/old fire plan/d; /checklist/{H;d}; \$G'" git rebase --interactive main
