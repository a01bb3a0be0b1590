package main

import (
	"context"
	"fmt"
	"io"
	"net"

	"github.com/spf13/cobra"

	"github.com/lexarium/lexarium/server"
)

func serveCommand(at *location) *cobra.Command {
	var listen string
	var demo bool
	cmd := &cobra.Command{Use: "serve", Short: "Run the server", Args: arguments(cobra.NoArgs)}
	cmd.Flags().StringVar(&listen, "listen", "127.0.0.1:8080", "the `address` to listen on")
	cmd.Flags().BoolVar(&demo, "demo", false, "load the sample unless it is there, and print two logins with new passwords")
	cmd.RunE = func(cmd *cobra.Command, _ []string) error {
		listener, err := new(net.ListenConfig).Listen(cmd.Context(), "tcp", listen)
		if err != nil {
			return fmt.Errorf("%w; choose another address with --listen", err)
		}
		defer listener.Close()
		return at.use(cmd, func(ctx context.Context, in installation) error {
			return serve(ctx, in, listener, demo, cmd.OutOrStdout())
		})
	}
	return cmd
}

func serve(ctx context.Context, in installation, listener net.Listener, demo bool, out io.Writer) (err error) {
	address := siteURL(listener)
	var welcome string
	if demo {
		welcome, err = prepareDemo(ctx, in)
	} else {
		welcome, err = offerSetup(ctx, in, address)
	}
	if err != nil {
		return err
	}
	s, err := server.New(ctx, in.store)
	if err != nil {
		return err
	}
	fmt.Fprintf(out, "Lexarium is at %s\n%sStop it with Ctrl-C.\n", address, welcome)
	return s.Run(ctx, listener)
}

func siteURL(listener net.Listener) string {
	address := *listener.Addr().(*net.TCPAddr)
	if address.IP.IsUnspecified() {
		address.IP = net.IPv4(127, 0, 0, 1)
	}
	return "http://" + address.String()
}

func offerSetup(ctx context.Context, in installation, address string) (string, error) {
	secret, err := in.accounts.SetupSecret(ctx)
	if secret == "" {
		return "", err
	}
	return fmt.Sprintf("Create the first administrator with this link, which works once:\n  %s/setup/%s\n", address, secret), err
}
