git push origin HEAD:refs/heads/repair
