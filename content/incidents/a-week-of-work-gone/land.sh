git push origin HEAD:refs/heads/{{branch}}
