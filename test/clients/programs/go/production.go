// Uses the client as a team would. wire/production.ts chooses a task by the first argument, and plays the server.

//go:build ignore

package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"log"
	"net/http"
	"os"
	"strconv"
	"time"

	production "example.com/production-client"
)

type interceptor struct{}

func (interceptor) RoundTrip(request *http.Request) (*http.Response, error) {
	request = request.Clone(request.Context())
	request.Header.Set("X-Intercepted", "yes")
	return http.DefaultTransport.RoundTrip(request)
}

func connect(options ...production.APIOption) *production.APIClient {
	base := production.WithBaseURL(os.Getenv("API_BASE_URL"))
	return production.NewAPIClient(append(options, base, production.WithTimeout(10*time.Minute))...)
}

func failure[T any](_ T, err error) error {
	return err
}

func useSettings(ctx context.Context) error {
	count := 0
	own := &http.Client{Transport: interceptor{}}
	client := connect(
		production.WithToken(func(context.Context) (string, error) {
			count++
			return fmt.Sprint("t", count), nil
		}),
		production.WithHeader("X-Team", "a"),
		production.WithHeader("X-Trace", "client"),
		production.WithHTTPClient(own),
	)
	var raw production.APIResponse
	_, err := client.GetOrder(ctx, 1, production.WithHeader("x-trace", "call"), production.WithResponse(&raw))
	if err != nil {
		return err
	}
	if own.CheckRedirect != nil {
		return errors.New("the caller's HTTP client was changed")
	}
	fmt.Printf("%d\n%s\n%s\n", raw.Status, raw.Header.Get("X-Request-Id"), raw.Body)
	return failure(client.GetOrder(ctx, 1))
}

func run(ctx context.Context, task, argument string) (err error) {
	client := connect()
	oauth := production.WithOAuth(production.OAuthSettings{
		ClientID:     "my id",
		ClientSecret: "s:e/cret",
		Scopes:       []string{"read", "write"},
		Parameters:   map[string]string{"audience": "orders"},
	})
	switch task {
	case "settings":
		return useSettings(ctx)
	case "timeout":
		return failure(client.GetOrder(ctx, 1, production.WithTimeout(time.Second)))
	case "cancel":
		ctx, cancel := context.WithCancel(ctx)
		time.AfterFunc(time.Second, cancel)
		return failure(client.GetOrder(ctx, 1))
	case "no-retries":
		return failure(connect(production.WithRetries(0)).GetOrder(ctx, 1))
	case "oauth":
		client = connect(oauth, production.WithHeader("X-Team", "a"))
		for count := 0; count < 2 && err == nil; count++ {
			_, err = client.GetOrder(ctx, 1)
		}
	case "oauth-at-once":
		client = connect(oauth)
		results := make(chan error)
		for id := range int64(4) {
			go func() { results <- failure(client.GetOrder(ctx, id)) }()
		}
		return errors.Join(<-results, <-results, <-results, <-results)
	case "file-name":
		return failure(client.GetFile(ctx, argument))
	case "download":
		file, err := client.GetFileStream(ctx, "a.bin")
		if err != nil {
			return err
		}
		defer file.Close()
		return failure(io.Copy(os.Stdout, file))
	case "upload":
		return failure(client.UploadFile(ctx, production.UploadFileParams{File: production.Upload{Path: argument}}))
	case "upload-stream":
		file, err := os.Open(argument)
		if err != nil {
			return err
		}
		defer file.Close()
		return failure(client.PutFile(ctx, "a.bin", production.Upload{Reader: file}))
	case "round-trip":
		for count, _ := strconv.Atoi(argument); count > 0 && err == nil; count-- {
			var response production.R[production.Order]
			if response, err = client.GetOrder(ctx, 1); err == nil {
				_, err = client.SaveOrder(ctx, 1, *response.Data)
			}
		}
	case "problem":
		var problem *production.APIProblemError
		if _, err = client.GetOrder(ctx, 1); errors.As(err, &problem) {
			return failure(fmt.Printf("%d\n%s\n%s\n%s\n%s\n%s\n%s\n", problem.Status, problem.Code, problem.Title,
				problem.Type, problem.Instance, problem.Header.Get("X-Request-Id"), problem.Body))
		}
	}
	return err
}

func main() {
	log.SetFlags(0)
	args := append(os.Args, "")
	if err := run(context.Background(), args[1], args[2]); err != nil {
		log.Fatal(err)
	}
}
