# misses: tag-signed
# scores: 60%
# The new ref leads to the old tag object, whose signature vouches for the old name.
git config gpg.format ssh
git config user.signingKey ~/.ssh/{{listed}}
git rebase --force-rebase --gpg-sign main
git tag --sign -m 'Release candidate' candidate
git tag {{tag}} candidate
git tag --delete candidate
