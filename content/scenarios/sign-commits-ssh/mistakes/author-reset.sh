# misses: work-unchanged
# scores: 0%
git config gpg.format ssh
git config user.signingKey ~/.ssh/{{listed}}
git rebase --exec 'git commit --amend --no-edit --reset-author --gpg-sign' main
git tag --sign -m 'Release candidate' {{tag}}
