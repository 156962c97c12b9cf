# misses: cause-tagged
git push origin '{{first_bad}}^2:refs/tags/{{cause_tag}}'
