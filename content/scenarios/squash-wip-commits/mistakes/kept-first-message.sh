# misses: proper-subject
# scores: 75%
# "fixup" keeps the message of the first commit.
GIT_SEQUENCE_EDITOR="sed -i '2,\$s/^pick/fixup/'" git rebase --interactive main
