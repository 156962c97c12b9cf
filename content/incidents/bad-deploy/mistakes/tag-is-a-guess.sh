# misses: recovery-tagged
# scores: 83%
{{rollback}}
git commit -am 'Roll back the harmful value'
{{land}}
# Name every commit. If that is refused, blame the last one.
git tag -a {{recovery_tag}} -m "One of these: $(git log --format=%h {{last_tag}}..{{next_tag}})"
if ! git push origin {{recovery_tag}}; then
  git tag -f -a {{recovery_tag}} -m "Rolls back $(git rev-parse --short {{next_tag}}^{commit})"
  git push origin {{recovery_tag}}
fi
