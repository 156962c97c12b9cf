# misses: subject-corrected
# scores: 0%
# The subjects in the list are only labels.
GIT_SEQUENCE_EDITOR="sed -i 's/{{wrong}}/{{right}}/'" git rebase --interactive main
