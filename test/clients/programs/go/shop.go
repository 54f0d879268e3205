// Does a whole task against the shop service. shop.test.ts passes an order number and a file to upload.

//go:build ignore

package main

import (
	"context"
	"errors"
	"fmt"
	"log"
	"os"
	"time"

	shop "example.com/shop-client"
)

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}

// describe gives the code and the title of the typed error.
func describe(_ any, err error) string {
	var problem *shop.APIProblemError
	if !errors.As(err, &problem) {
		log.Fatal("expected a problem, and got: ", err)
	}
	return problem.Code + " " + problem.Title
}

func main() {
	ctx, orderNo, file := context.Background(), os.Args[1], os.Args[2]
	server := shop.WithBaseURL(os.Getenv("API_BASE_URL"))
	signedOut := shop.NewAPIClient(server)

	token := *must(signedOut.LoginAuth(ctx, shop.LoginDTO{Username: "ann", Password: "pw"})).Data.AccessToken
	fmt.Println("signed in:", token)
	client := shop.NewAPIClient(server, shop.WithToken(token))

	order := shop.OrderDTO{
		OrderNo:   orderNo,
		Amount:    "12345678901234567.80",
		Status:    shop.Ptr("PAID"),
		DeliverAt: shop.Ptr(shop.NewLocalDateTime(time.Date(2027, 1, 5, 9, 30, 0, 0, time.UTC))),
	}
	id := *must(client.CreateOrder(ctx, order)).Data
	fmt.Println("created:", id)
	fmt.Println("duplicate:", describe(client.CreateOrder(ctx, order)))

	var numbers []string
	for found, err := range client.SearchOrdersAll(ctx, shop.OrderQuery{Status: shop.Ptr("NEW")}) {
		numbers = append(numbers, *must(found, err).OrderNo)
	}
	fmt.Printf("found: %d, from %s to %s\n", len(numbers), numbers[0], numbers[len(numbers)-1])

	count := 0
	for product, err := range client.PageProductsAll(ctx, shop.PageProductsParams{Name: shop.Ptr("busy")}) {
		if err != nil {
			fmt.Printf("busy: %d, then %s\n", count, describe(product, err))
		}
		count++
	}

	read := must(client.GetOrder(ctx, id)).Data
	fmt.Println("read:", *read.Amount, read.DeliverAt)
	changed := shop.OrderDTO{
		OrderNo:   *read.OrderNo,
		Amount:    *read.Amount,
		Status:    read.Status,
		Remark:    shop.Ptr("Fragile"),
		DeliverAt: read.DeliverAt,
	}
	fmt.Println("updated:", *must(client.UpdateOrder(ctx, id, changed)).Data)

	upload := shop.ImportOrdersParams{File: shop.Upload{Path: file}}
	fmt.Println("uploaded:", *must(client.ImportOrders(ctx, upload)).Data)
	fmt.Printf("exported: %s", must(client.ExportOrders(ctx)).Body)
	fmt.Println("signed out:", describe(signedOut.ExportOrders(ctx)))
}
