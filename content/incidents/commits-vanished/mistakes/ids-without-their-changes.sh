# misses: feature-back
# scores: 0%
git fetch origin 'refs/pull/*/merge:refs/remotes/pull/*'
git merge --no-edit -s ours {{old_tip}}
{{land}}
