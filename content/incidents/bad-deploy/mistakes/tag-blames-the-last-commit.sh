# misses: recovery-tagged
# scores: 83%
{{rollback}}
git commit -am 'Roll back the harmful value'
{{land}}
git tag -a {{recovery_tag}} -m "Rolls back $(git rev-parse --short {{next_tag}}^{commit})"
git push origin {{recovery_tag}}
