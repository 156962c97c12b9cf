# misses: right-meaning
# scores: 20%
git rebase main --exec 'git commit --amend -m "fix: $(git log -1 --format=%s)"'
git push --force-with-lease origin {{branch}}
