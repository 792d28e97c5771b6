0 ? missing : 1;
