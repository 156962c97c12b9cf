# misses: rolled-back
{{rollback}}
git commit -am 'Roll back the harmful value'
git push origin HEAD:refs/heads/canary/rollback
