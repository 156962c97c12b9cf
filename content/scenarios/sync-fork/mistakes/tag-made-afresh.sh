# misses: tag-copied
# scores: 75%
git pull --no-rebase --no-edit ~/remotes/upstream.git {{trunk}}
git tag -a -m 'Release' {{tag}}
git push origin main {{tag}}
