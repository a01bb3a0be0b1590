package main

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/lexarium/lexarium/account"
	"github.com/lexarium/lexarium/lexicon"
)

type userAction func(ctx context.Context, cmd *cobra.Command, accounts *account.Accounts, args []string) error

func userCommand(at *location) *cobra.Command {
	user := group("user", "Manage accounts and their roles")
	add := func(use, short string, action userAction) *cobra.Command {
		cmd := &cobra.Command{Use: use, Short: short, Args: arguments(cobra.ExactArgs(strings.Count(use, " ")))}
		cmd.RunE = func(cmd *cobra.Command, args []string) error {
			return at.use(cmd, func(ctx context.Context, in installation) error { return action(ctx, cmd, in.accounts, args) })
		}
		user.AddCommand(cmd)
		return cmd
	}
	const fromStdin = "read the password from standard input"
	flags := add("add LOGIN", "Create an account", addUser).Flags()
	flags.Bool("admin", false, "make it an administrator, who manages every dictionary")
	flags.Bool("password-stdin", false, fromStdin)
	add("list", "Print each login, and whether it is an administrator or disabled", listUsers)
	add("passwd LOGIN", "Change a password", changePassword).Flags().Bool("password-stdin", false, fromStdin)
	add("disable LOGIN", "Shut a user out", setDisabled(true))
	add("enable LOGIN", "Let a disabled user back in", setDisabled(false))
	add("grant LOGIN CODE ROLE", "Give a role in a dictionary: reader, editor, reviewer, manager or none", grant)
	add("token LOGIN NAME", "Print a new bearer token for a script", token).Flags().Bool("revoke", false, "end the token of that name")
	return user
}

func isSet(cmd *cobra.Command, flag string) bool { return cmd.Flag(flag).Value.String() == "true" }

func addUser(ctx context.Context, cmd *cobra.Command, accounts *account.Accounts, args []string) error {
	password, err := readPassword(cmd)
	if err == nil {
		_, err = accounts.Add(ctx, args[0], password, isSet(cmd, "admin"))
	}
	return err
}

func changePassword(ctx context.Context, cmd *cobra.Command, accounts *account.Accounts, args []string) error {
	password, err := readPassword(cmd)
	if err != nil {
		return err
	}
	return accounts.SetPassword(ctx, args[0], password)
}

// readPassword never takes an argument, which other users of the machine could see.
func readPassword(cmd *cobra.Command) (string, error) {
	if file, ok := cmd.InOrStdin().(*os.File); ok && term.IsTerminal(int(file.Fd())) {
		cmd.PrintErr("Password: ")
		password, err := term.ReadPassword(int(file.Fd()))
		cmd.PrintErrln()
		return string(password), err
	}
	if !isSet(cmd, "password-stdin") {
		return "", errors.New("give --password-stdin, and the password on standard input")
	}
	line, err := bufio.NewReader(cmd.InOrStdin()).ReadString('\n')
	if errors.Is(err, io.EOF) {
		err = nil
	}
	return strings.TrimRight(line, "\r\n"), err
}

func listUsers(ctx context.Context, cmd *cobra.Command, accounts *account.Accounts, _ []string) error {
	users, err := accounts.List(ctx)
	for _, user := range users {
		line := user.Login
		if user.Admin {
			line += "\tadmin"
		}
		if user.Disabled {
			line += "\tdisabled"
		}
		fmt.Fprintln(cmd.OutOrStdout(), line)
	}
	return err
}

func setDisabled(disabled bool) userAction {
	return func(ctx context.Context, _ *cobra.Command, accounts *account.Accounts, args []string) error {
		return accounts.SetDisabled(ctx, args[0], disabled)
	}
}

func grant(ctx context.Context, _ *cobra.Command, accounts *account.Accounts, args []string) error {
	role, err := lexicon.ParseRole(args[2])
	if err != nil {
		return err
	}
	return accounts.Grant(ctx, args[0], args[1], role)
}

func token(ctx context.Context, cmd *cobra.Command, accounts *account.Accounts, args []string) error {
	user, err := accounts.Find(ctx, args[0])
	if err != nil {
		return err
	}
	if isSet(cmd, "revoke") {
		return accounts.RevokeToken(ctx, user, args[1])
	}
	secret, err := accounts.AddToken(ctx, user, args[1])
	if err == nil {
		fmt.Fprintln(cmd.OutOrStdout(), secret)
	}
	return err
}
